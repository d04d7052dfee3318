"""Timing strategies, rival models and peer parsers on the same sentences."""
