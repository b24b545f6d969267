"""The limits that a design must respect, and how they become check records."""
