package org.august.core.data;

/** A column's scale of measurement: what its cells stand for, and so which roles it can take. */
public enum Scale {
    /** Numbers, in their usual order. */
    NUMBER,
    /** Labels without an order, such as text or booleans. */
    CATEGORY,
    /** Anything that no role accepts. */
    UNSUPPORTED
}
