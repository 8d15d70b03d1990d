package org.lisawps.core.inference;

/** Finds the loops on the Vector API, which no class may name, since a stock Java cannot load them. */
final class VectorModule {
    static final Loops LOOPS = load();

    private VectorModule() {}

    private static Loops load() {
        try {
            return Class.forName("org.lisawps.core.inference.VectorLoops")
                    .asSubclass(Loops.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError e) {
            return new PlainLoops();
        }
    }
}
