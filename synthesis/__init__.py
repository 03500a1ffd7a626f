"""The mathematics: how a function becomes steps, and steps become gates. No IR here."""
