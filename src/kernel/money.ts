/** A smaller difference between two amounts of money counts as none. */
export const HALF_CENT = 0.005;
