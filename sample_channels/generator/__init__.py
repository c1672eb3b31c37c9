"""Makes the samples' art and sound, and the program's icon, from code alone."""
