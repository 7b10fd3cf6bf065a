package twosteps.cli.internal.commands;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.fraction.BigFraction;
import picocli.CommandLine;
import twosteps.model.internal.Fractions;

/** Numbers on the command line, which may be written in the same ways everywhere. */
final class Numerals {
    private static final Pattern COMMA_IN_A_NUMBER = Pattern.compile("(\\d+),(\\d[\\d,]*)(?![\\d,]*=)");

    private Numerals() {}

    static void teach(CommandLine commands) {
        commands.registerConverter(long.class, text -> whole(text, Long.SIZE))
                .registerConverter(Long.class, text -> whole(text, Long.SIZE))
                .registerConverter(int.class, text -> (int) whole(text, Integer.SIZE))
                .registerConverter(Integer.class, text -> (int) whole(text, Integer.SIZE))
                .registerConverter(Double.class, text -> number(text).doubleValue());
    }

    private static BigFraction number(String text) {
        return Fractions.parse(text)
                .orElseThrow(() ->
                        new CommandLine.TypeConversionException("'" + text + "' is not a number such as 500 or 1e6"
                                + commaHint(text).map(hint -> "; " + hint).orElse("")));
    }

    private static long whole(String text, int bits) {
        BigFraction value = number(text);
        if (!Fractions.isWhole(value) || value.getNumerator().bitLength() >= bits) {
            throw new CommandLine.TypeConversionException(
                    "'" + text + "' is " + (Fractions.isWhole(value) ? "too large" : "not a whole number"));
        }
        return value.getNumeratorAsLong();
    }

    /** What to write instead, if the text has a decimal comma or commas between thousands. */
    static Optional<String> commaHint(String text) {
        Matcher number = COMMA_IN_A_NUMBER.matcher(text);
        if (!number.find()) {
            return Optional.empty();
        }
        String rest = number.group(2).replaceFirst(",+$", "");
        boolean isGrouped = !number.group(1).equals("0") && rest.matches("\\d{3}(,\\d{3})*");
        String decimal = "for a decimal comma write a point, as in " + number.group(1) + "." + rest.split(",", -1)[0];
        return Optional.of(
                isGrouped
                        ? "write thousands without commas, as in " + number.group(1) + rest.replace(",", "")
                                + ", and decimals with a point"
                        : decimal);
    }
}
