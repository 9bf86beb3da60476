package org.superpose.internal.host;

import com.google.inject.Binder;
import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.spi.Element;
import com.google.inject.spi.Elements;
import com.google.inject.spi.Message;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.superpose.api.Component;
import org.superpose.api.DataFolder;
import org.superpose.api.PluginModule;

/** Builds the extensions of one plugin. */
final class Wiring {
    private Wiring() {}

    /** Guice takes a third of a second to start, so it is spared where no class asks for anything. */
    static List<Component> build(List<Class<? extends Component>> types, List<PluginModule> modules, DataFolder data)
            throws ReflectiveOperationException {
        if (!modules.isEmpty() || types.stream().anyMatch(Wiring::asksForSomething)) {
            return Injected.build(types, modules, data);
        }
        List<Component> built = new ArrayList<>();
        for (Class<? extends Component> type : types) {
            built.add(construct(type));
        }
        return built;
    }

    static <T> T construct(Class<T> type) throws ReflectiveOperationException {
        Constructor<T> constructor = type.getDeclaredConstructor();
        constructor.setAccessible(true);
        return constructor.newInstance();
    }

    private static boolean asksForSomething(Class<?> type) {
        return Arrays.stream(type.getDeclaredConstructors())
                        .anyMatch(constructor -> constructor.getParameterCount() > 0)
                || hasInjectedMember(type);
    }

    private static boolean hasInjectedMember(@Nullable Class<?> type) {
        return type != null
                && type != Object.class
                && (anyInjected(type.getDeclaredFields())
                        || anyInjected(type.getDeclaredMethods())
                        || hasInjectedMember(type.getSuperclass()));
    }

    private static boolean anyInjected(AnnotatedElement[] members) {
        return Arrays.stream(members)
                .flatMap(member -> Arrays.stream(member.getDeclaredAnnotations()))
                .anyMatch(annotation ->
                        annotation.annotationType().getSimpleName().equals("Inject"));
    }

    /** A class apart, so that Guice is loaded only when it is used. */
    private static final class Injected {
        static List<Component> build(
                List<Class<? extends Component>> types, List<PluginModule> modules, DataFolder data) {
            List<Module> all = new ArrayList<>(modules);
            all.add(binder -> {
                binder.bind(DataFolder.class).toInstance(data);
                types.forEach(type -> bindOnlyConstructor(binder, type));
            });
            Injector injector = Guice.createInjector(recorded(all));
            return types.stream().<Component>map(injector::getInstance).toList();
        }

        /** Runs the modules ahead of the injector, which would log the stack trace of one that throws. */
        private static Module recorded(List<Module> modules) {
            List<Element> elements = Elements.getElements(modules);
            for (Element element : elements) {
                if (element instanceof Message error) {
                    throw new CreationException(List.of(error));
                }
            }
            return Elements.getModule(elements);
        }

        /** A class with one constructor needs no annotation on it. */
        @SuppressWarnings("unchecked") // A class's constructors build that class.
        private static <T> void bindOnlyConstructor(Binder binder, Class<T> type) {
            Constructor<?>[] constructors = type.getDeclaredConstructors();
            if (constructors.length == 1 && !anyInjected(constructors)) {
                binder.bind(type).toConstructor((Constructor<T>) constructors[0]);
            }
        }
    }
}
