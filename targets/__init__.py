"""Writers and adapters, from gates to other toolchains."""
