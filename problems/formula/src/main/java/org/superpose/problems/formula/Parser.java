package org.superpose.problems.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.superpose.api.InputException;
import org.superpose.api.Numbers;
import org.superpose.api.text.YamlNode;
import org.superpose.problems.formula.Formula.Apply;
import org.superpose.problems.formula.Formula.Literal;
import org.superpose.problems.formula.Formula.Name;
import org.superpose.problems.formula.Formula.Step;
import org.superpose.problems.formula.Lexer.Kind;
import org.superpose.problems.formula.Lexer.Token;

/** Parses by recursive descent, with a method for each level of precedence, the loosest first. */
final class Parser {
    private static final int MOST_LEVELS = 200;
    private static final Map<String, Operation> OR = Map.of("or", Operation.of("or"));
    private static final Map<String, Operation> AND = Map.of("and", Operation.of("and"));
    private static final Map<String, Operation> COMPARISONS = Map.of(
            "<", Operation.of("less"),
            "<=", Operation.of("atMost"),
            ">", Operation.of("greater"),
            ">=", Operation.of("atLeast"),
            "==", Operation.of("equal"),
            "!=", Operation.of("unequal"));
    private static final Map<String, Operation> SUMS = Map.of("+", Operation.of("add"), "-", Operation.SUBTRACT);
    private static final Map<String, Operation> PRODUCTS = Map.of("*", Operation.MULTIPLY, "/", Operation.DIVIDE);
    private static final Operation NOT = Operation.of("not");
    private static final Operation NEGATE = Operation.of("negate");
    private static final Set<String> RELATIONS = Set.of("<=", ">=", "==");

    private final YamlNode source;
    private final Lexer lexer;
    private final List<Step> steps = new ArrayList<>();
    private Token token;
    private int level;

    private Parser(YamlNode source) {
        this.source = source;
        this.lexer = new Lexer(source);
        this.token = lexer.next();
    }

    static Formula formula(YamlNode source) {
        Parser parser = new Parser(source);
        parser.disjunction();
        parser.requireEnd();
        return new Formula(source, parser.steps);
    }

    /** Parses a constraint. A chain such as {@code 1 <= x <= 5} has a relation for each comparison. */
    static List<Relation> relations(YamlNode source) {
        return new Parser(source).chain();
    }

    private List<Relation> chain() {
        List<Relation> relations = new ArrayList<>();
        int leftStart = token.offset();
        List<Step> left = side();
        while (RELATIONS.contains(token.text())) {
            String comparison = advance().text();
            int rightStart = token.offset();
            List<Step> right = side();
            List<Step> difference = new ArrayList<>(comparison.equals(">=") ? right : left);
            difference.addAll(comparison.equals(">=") ? left : right);
            difference.add(new Apply(Operation.SUBTRACT));
            String text =
                    source.text().substring(leftStart, token.offset()).strip().replaceAll("\\s+", " ");
            relations.add(new Relation(text, new Formula(source, difference), comparison.equals("==")));
            left = right;
            leftStart = rightStart;
        }
        if (at("and") || at("or")) {
            throw error(token, "write one constraint to a line. For 'a <= 0 or b <= 0', write min(a, b) <= 0.");
        }
        if (COMPARISONS.containsKey(token.text()) || (relations.isEmpty() && token.kind() == Kind.END)) {
            throw error(token, "a constraint needs <=, >= or ==, but here is " + token.quoted() + ".");
        }
        requireEnd();
        return relations;
    }

    private List<Step> side() {
        steps.clear();
        sum();
        return List.copyOf(steps);
    }

    private void disjunction() {
        leftToRight(OR, this::conjunction);
    }

    private void conjunction() {
        leftToRight(AND, this::negation);
    }

    private void negation() {
        if (at("not")) {
            nested(advance(), this::negation);
            steps.add(new Apply(NOT));
        } else {
            comparison();
        }
    }

    private void comparison() {
        sum();
        Operation comparison = COMPARISONS.get(token.text());
        if (comparison != null) {
            advance();
            sum();
            steps.add(new Apply(comparison));
            if (COMPARISONS.containsKey(token.text())) {
                throw error(token, "join two comparisons with 'and', as in 0 < x and x < 1.");
            }
        }
    }

    private void sum() {
        leftToRight(SUMS, this::product);
    }

    private void product() {
        leftToRight(PRODUCTS, this::signed);
    }

    private void signed() {
        if (at("-")) {
            nested(advance(), this::signed);
            steps.add(new Apply(NEGATE));
        } else if (at("+")) {
            nested(advance(), this::signed);
        } else {
            power();
        }
    }

    private void power() {
        operand();
        if (at("^")) {
            nested(advance(), this::signed);
            steps.add(new Apply(Operation.POWER));
        }
    }

    private void operand() {
        Token first = advance();
        if (first.kind() == Kind.NUMBER) {
            steps.add(new Literal(Numbers.parse(first.text())
                    .orElseThrow(() -> error(first, "the number " + first.text() + " is too large."))));
        } else if (first.kind() == Kind.NAME && at("(")) {
            call(first);
        } else if (first.kind() == Kind.NAME) {
            steps.add(new Name(first.text(), first.offset()));
        } else if (first.text().equals("(")) {
            nested(first, this::disjunction);
            close(first);
        } else {
            throw error(first, "expected a number, a name or '(', but found " + first.quoted() + ".");
        }
    }

    private void call(Token name) {
        Operation function = Functions.find(name.text()).orElseThrow(() -> unknownFunction(name));
        Token bracket = advance();
        int count = 0;
        if (!at(")")) {
            do {
                nested(bracket, this::disjunction);
                count++;
            } while (skip(","));
        }
        close(bracket);
        boolean folds = Functions.takesMany(name.text());
        if (folds ? count < function.arity() : count != function.arity()) {
            String wanted = function.arity() + (folds ? " or more" : "");
            throw error(
                    name,
                    "%s takes %s argument%s, not %s."
                            .formatted(name.text(), wanted, function.arity() == 1 ? "" : "s", count));
        }
        steps.addAll(Collections.nCopies(folds ? count - 1 : 1, new Apply(function)));
    }

    private InputException unknownFunction(Token name) {
        String unknown = InputException.unknown("function", name.text(), Functions.names())
                .getMessage();
        return error(name, unknown + " To multiply, write " + name.text() + "*(...).");
    }

    private void leftToRight(Map<String, Operation> operators, Runnable operand) {
        operand.run();
        for (Operation next = operators.get(token.text()); next != null; next = operators.get(token.text())) {
            advance();
            operand.run();
            steps.add(new Apply(next));
        }
    }

    /** Every recursion goes through here, so that the stack cannot overflow. */
    private void nested(Token opener, Runnable inner) {
        if (++level > MOST_LEVELS) {
            throw error(opener, "nested more than " + MOST_LEVELS + " levels deep. Name the inner parts under 'let'.");
        }
        inner.run();
        level--;
    }

    private void close(Token bracket) {
        if (!skip(")")) {
            throw token.kind() == Kind.END ? error(bracket, "this '(' is never closed.") : unexpected();
        }
    }

    private void requireEnd() {
        if (token.kind() != Kind.END) {
            throw unexpected();
        }
    }

    /** Explains a token that stands where an operator should. */
    private InputException unexpected() {
        if (token.kind() != Kind.SYMBOL || at("(")) {
            return error(token, "an operator is missing before " + token.quoted() + ". Write a product as 2*x.");
        }
        String hint = switch (token.text()) {
            case ")" -> " No bracket is open.";
            case "," -> " Write decimals with a point, as in 2.5.";
            case "=", "=<", "=>" -> " Compare with <=, >= or ==.";
            case "%" -> " For a remainder, write mod(a, b).";
            case "²", "³" -> " Write a power as x^2.";
            case "&", "|" -> " Join conditions with 'and' or 'or'.";
            case "?" -> " Write a choice as if(condition, a, b).";
            default -> "";
        };
        return error(token, "unexpected " + token.quoted() + "." + hint);
    }

    private boolean at(String symbol) {
        return token.text().equals(symbol);
    }

    private boolean skip(String symbol) {
        boolean found = at(symbol);
        if (found) {
            advance();
        }
        return found;
    }

    private Token advance() {
        Token passed = token;
        token = lexer.next();
        return passed;
    }

    private InputException error(Token where, String cause) {
        return source.errorAt(where.offset(), cause);
    }
}
