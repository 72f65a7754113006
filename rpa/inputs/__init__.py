"""The sections of a species file that models and analyses read, and the words for their faults."""
