"""Charts. Each is described as plain data here, then drawn by `painter`."""
