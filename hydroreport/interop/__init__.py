"""Other programs' formats: EPANET, spreadsheets, git and CI."""
