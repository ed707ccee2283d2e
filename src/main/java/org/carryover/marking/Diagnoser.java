package org.carryover.marking;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Mistake;

/** Names the mistake in an entry that does not match. The first rank with a fit decides. */
record Diagnoser(Match match, OwnNumbers own, boolean looksUpstream) {
    private static final int MOST_OFFERED = 2;

    Judgement judge(Cell cell, Entry entry) {
        List<Mistake> fitting = cell.mistakes().stream()
                .filter(mistake -> match.holds(cell, entry, mistake.rival().evaluate(own)))
                .toList();
        Optional<Mistake> excuse = fitting.stream().filter(Mistake::isExcused).findFirst();
        if (excuse.isPresent()) {
            return Judgement.of(Verdict.UNREADABLE, excuse.get().explanation());
        }
        List<Diagnosis> fits = fitting.stream()
                .map(mistake -> new Diagnosis(
                        mistake.id(),
                        mistake.explanation(),
                        cell,
                        mistake.rival().evaluate(own),
                        mistake.parts()))
                .toList();
        if (fits.isEmpty() && looksUpstream) {
            fits = closeFits(cell, entry, new UpstreamMistakes(cell, own).candidates());
        }
        if (fits.isEmpty() && !entry.isZero()) {
            fits = closeFits(cell, entry, new GeneralMistakes(match.sheet(), own, cell).candidates(entry));
        }
        var named = new LinkedHashMap<String, Diagnosis>();
        fits.forEach(fit -> named.putIfAbsent(fit.id(), fit));
        return Judgement.wrong(cell, named.size() <= MOST_OFFERED ? List.copyOf(named.values()) : List.of());
    }

    private List<Diagnosis> closeFits(Cell cell, Entry entry, List<Diagnosis> candidates) {
        return candidates.stream()
                .filter(candidate -> match.holdsClosely(cell, entry, candidate.gives()))
                .toList();
    }
}
