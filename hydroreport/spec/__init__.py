"""What the user writes: its models, its files and its located errors."""
