"""Reading series from files as people keep them and as statistical offices give them out."""
