package org.superpose.problems.exec;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.StringJoiner;
import org.superpose.api.Numbers;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Variable;

/** Writes values for a program. Every number reads back to the same bits. */
final class PointText {
    private PointText() {}

    static String json(RealSpace space, double[] x) {
        StringJoiner object = new StringJoiner(", ", "{", "}");
        for (int i = 0; i < x.length; i++) {
            Variable variable = space.variables().get(i);
            String value = plain(variable, x[i]);
            object.add(quoted(variable.name()) + ": " + (variable.words().isEmpty() ? value : quoted(value)));
        }
        return object.toString();
    }

    /** A discrete whole value is written {@code 3} and a continuous one {@code 3.0}, for programs that mind the type. */
    static String plain(Variable variable, double value) {
        if (!variable.words().isEmpty()) {
            return variable.words().get((int) value);
        }
        // Without an exponent, because option parsers take -1e-5 for an option.
        String digits = new BigDecimal(Numbers.exact(value)).toPlainString();
        return variable.isDiscrete() || digits.contains(".") ? digits : digits + ".0";
    }

    /** Pure ASCII, so that the program's locale does not matter. */
    private static String quoted(String text) {
        StringBuilder json = new StringBuilder("\"");
        text.chars().forEach(c -> {
            if (c < ' ' || c > '~') {
                json.append("\\u").append(HexFormat.of().toHexDigits((char) c));
            } else {
                json.append(c == '"' || c == '\\' ? "\\" : "").append((char) c);
            }
        });
        return json.append('"').toString();
    }
}
