"""Dates as they are written, and the calendars that they follow."""
