package org.august.core.setup;

import java.util.List;

final class Profiles {
    private Profiles() {}

    static ColumnProfile text(String name, String... values) {
        return ColumnProfile.ofText(name, List.of(values), true);
    }

    static ColumnProfile doubles(String name, double lowest, double highest) {
        return ColumnProfile.ofRange(name, lowest, highest);
    }

    static ColumnProfile integers(String name, long lowest, long highest) {
        return ColumnProfile.ofRange(name, lowest, highest);
    }
}
