package org.superpose.problems.formula;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;

/** A static method from doubles to a double. These are all that a compiled formula can call. */
record Operation(Method method) {
    static final Operation SAME = of("same");
    static final Operation SUBTRACT = of("subtract");
    static final Operation MULTIPLY = of("multiply");
    static final Operation DIVIDE = of("divide");
    static final Operation POWER = strict("pow");

    /** Returns a method of {@link Arithmetic}. */
    static Operation of(String name) {
        return find(Arithmetic.class, name);
    }

    /** Returns a method of {@link StrictMath}, whose bits are the same on every JDK. */
    static Operation strict(String name) {
        return find(StrictMath.class, name);
    }

    private static Operation find(Class<?> owner, String name) {
        for (Method method : owner.getDeclaredMethods()) {
            if (method.getName().equals(name)
                    && method.getReturnType() == double.class
                    && !Modifier.isPrivate(method.getModifiers())) {
                return new Operation(method);
            }
        }
        throw new IllegalArgumentException(owner + " has no operation " + name);
    }

    int arity() {
        return method.getParameterCount();
    }

    /** Computes it at once, for operands that are constant. */
    double apply(List<Double> operands) {
        try {
            return (Double) method.invoke(null, operands.toArray());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot call " + method, e);
        }
    }
}
