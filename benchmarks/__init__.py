"""Speed, as ratios to peers and baselines. They need the extra `benchmark`."""
