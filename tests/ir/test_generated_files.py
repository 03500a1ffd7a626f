import runpy

from boolean_oracle.dialects.irdl_export import export_irdl
from ir.programs import ROOT


def test_the_reference_is_current():
    generator = runpy.run_path(str(ROOT / "docs" / "generate_reference.py"))
    current = generator["REFERENCE"].read_text(encoding="utf-8") == generator["reference"]()
    assert current, "run: python docs/generate_reference.py"


def test_the_irdl_file_is_current():
    path = "dialects/boolean_oracle.irdl.mlir"
    current = (ROOT / path).read_text() == export_irdl()
    assert current, f"run: python -m boolean_oracle.dialects.irdl_export > {path}"
