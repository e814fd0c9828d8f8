/** A mark or a count outlives what it guards by this much, for a server whose clock runs behind the one that sweeps. */
export const REPLAY_MARGIN_SECONDS = 3600;
