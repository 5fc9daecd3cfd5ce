"""The clause language: parse, check dimensions, evaluate over load rows, trace one row, choose digits."""
