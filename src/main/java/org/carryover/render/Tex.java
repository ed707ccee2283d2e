package org.carryover.render;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns the page's TeX, which is full of Unicode, into TeX that any engine takes. */
final class Tex {
    private static final Map<Integer, String> SYMBOLS = table("""
            α \\alpha β \\beta γ \\gamma δ \\delta ε \\varepsilon ζ \\zeta η \\eta θ \\theta ι \\iota κ \\kappa λ \\lambda
            μ \\mu ν \\nu ξ \\xi π \\pi ρ \\rho σ \\sigma τ \\tau υ \\upsilon φ \\varphi χ \\chi ψ \\psi ω \\omega
            Γ \\Gamma Δ \\Delta Θ \\Theta Λ \\Lambda Π \\Pi Σ \\Sigma Φ \\Phi Ψ \\Psi Ω \\Omega
            − - × \\times · \\cdot ± \\pm ° {}^\\circ ′ {}' ″ {}'' ∫ \\int ∂ \\partial √ \\surd ∞ \\infty
            ≤ \\le ≥ \\ge ≈ \\approx ≠ \\ne → \\rightarrow ← \\leftarrow ↑ \\uparrow ↓ \\downarrow
            ↻ \\circlearrowright ↺ \\circlearrowleft ½ \\tfrac12 ⅓ \\tfrac13 ⅔ \\tfrac23 ◢ \\lrcorner ◣ \\llcorner ⁻ {}^- ∥ \\parallel ⊥ \\perp
            """);

    private Tex() {}

    /** Anyone's words, outside mathematics. */
    static String words(String text) {
        String escaped = Notation.TEX.words(text);
        return portable(escaped.substring("\\text{".length(), escaped.length() - 1));
    }

    static String portable(String tex) {
        return tex.replaceAll("([A-Za-z])\u0304", "\\\\ensuremath{\\\\bar{$1}}")
                .codePoints()
                .mapToObj(Tex::letter)
                .collect(Collectors.joining());
    }

    private static String letter(int code) {
        String letter = Character.toString(code);
        String plain = Normalizer.normalize(letter, Normalizer.Form.NFKD);
        if (SYMBOLS.containsKey(code)) {
            return "\\ensuremath{" + SYMBOLS.get(code) + "}";
        }
        boolean isScript = Character.getType(code) == Character.OTHER_NUMBER
                || Character.getType(code) == Character.MODIFIER_LETTER;
        if (isScript && plain.matches("[0-9A-Za-z]")) {
            return "\\ensuremath{{}" + (Character.getName(code).contains("SUBSCRIPT") ? "_" : "^") + plain + "}";
        }
        if (Character.isSpaceChar(code) || Character.getType(code) == Character.FORMAT) {
            return Character.isSpaceChar(code) ? " " : "";
        }
        // pdfLaTeX knows the letters of Western and Central Europe. For any other it prints the code.
        boolean known = code < 0x7F
                || (code >= 0xC0 && code <= 0x17E && "ĦħĸĿŀŉŦŧ".indexOf(code) < 0)
                || "–—‘’“”…£€".indexOf(code) >= 0;
        return known
                ? letter
                : "\\foreign{" + letter + "}{" + Integer.toHexString(code).toUpperCase(Locale.ROOT) + "}";
    }

    private static Map<Integer, String> table(String pairs) {
        List<String> words = Pattern.compile("\\s+").splitAsStream(pairs).toList();
        return IntStream.range(0, words.size() / 2)
                .boxed()
                .collect(Collectors.toMap(i -> words.get(2 * i).codePointAt(0), i -> words.get(2 * i + 1)));
    }
}
