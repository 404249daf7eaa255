"""Tables and sentences for a paper, in each format that authors write in."""
