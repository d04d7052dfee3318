"""The Prolog prover, run in worker processes."""
