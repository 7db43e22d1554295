"""Inputs, results and criteria."""
