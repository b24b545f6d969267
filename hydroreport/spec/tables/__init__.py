"""Tables from CSV files and workbooks. No cell is ever quoted in an error: the file may be anyone's."""
