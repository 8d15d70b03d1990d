package org.lisawps.core.local;

/** What a feature was found to be. Later releases add constants. */
public enum LisaClass {
    HIGH_HIGH("High-High"),
    LOW_LOW("Low-Low"),
    HIGH_LOW("High-Low"),
    LOW_HIGH("Low-High"),
    HOT_SPOT("Hot spot"),
    COLD_SPOT("Cold spot"),
    NOT_SIGNIFICANT("Not significant"),
    NO_NEIGHBORS("No neighbors"),
    NO_DATA("No data");

    private final String label;

    LisaClass(String label) {
        this.label = label;
    }

    /** The text in the {@code lisa_class} column. */
    public String label() {
        return label;
    }
}
