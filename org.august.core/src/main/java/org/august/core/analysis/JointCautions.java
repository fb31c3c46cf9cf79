package org.august.core.analysis;

import static org.august.core.naming.Quoting.quote;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.august.core.Progress;
import org.august.core.data.LeadingRows;
import org.august.core.data.Pairing;
import org.august.core.data.ReadPlan;
import org.august.core.data.SortedColumn;
import org.august.core.diagnostics.ColumnChecks;
import org.august.core.outcome.Caution;

/** The cautions of joint tests. Each column is checked by itself, on the first rows of each group. */
final class JointCautions {

    private JointCautions() {}

    /** Returns the cautions of each pairing: of each kind the first, with the name of the column that raised it. */
    static List<List<Caution>> of(ReadPlan plan, List<LeadingRows> groups, List<Pairing> pairings, Progress progress) {
        List<Map<Caution.Kind, Caution>> found = new ArrayList<>();
        pairings.forEach(pairing -> found.add(new EnumMap<>(Caution.Kind.class)));
        for (int index = 0; index < plan.testedColumns().size(); index++) {
            progress.checkCancelled();
            String name = plan.testedColumns().get(index);
            ColumnChecks checks = new ColumnChecks(SortedColumn.ofLeadingRows(index, name, groups), plan, false);
            Optional<List<Caution>> identifier = checks.identifier().map(evidence -> List.of(evidence.caution(false)));
            for (int test = 0; test < pairings.size(); test++) {
                for (Caution caution :
                        identifier.isPresent() ? identifier.get() : checks.cautions(pairings.get(test))) {
                    found.get(test)
                            .computeIfAbsent(
                                    caution.kind(), kind -> new Caution(kind, quote(name) + ": " + caution.sentence()));
                }
            }
        }
        return found.stream().map(cautions -> List.copyOf(cautions.values())).toList();
    }
}
