package org.august.plot;

import org.august.core.Progress;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ContextFactory;
import org.mozilla.javascript.Function;
import org.mozilla.javascript.LambdaFunction;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;

/** Runs the drawing scripts in Rhino, where they have no access to Java. They are loaded once, and run one at a time. */
final class ScriptRenderer {
    /** A script is asked to stop after this many of Rhino's instructions, which take about a millisecond. */
    private static final int INSTRUCTIONS_BETWEEN_CHECKS = 10_000;

    private static final ContextFactory CONTEXTS = new ContextFactory() {
        @Override
        protected void observeInstructionCount(Context context, int count) {
            ((Progress) context.getThreadLocal(Progress.class)).checkCancelled();
        }
    };

    private static final String DRAW = "(json, width, height) => Figures.forImage(JSON.parse(json), width, height)";

    private static @Nullable Scriptable loaded;

    /** How text is written in an SVG. */
    enum Text {
        /** As text, which can be selected and edited. */
        CHARACTERS,
        /** As shapes, laid out by Java: the rasteriser alone would not join Arabic letters or look for other fonts. */
        OUTLINES
    }

    private ScriptRenderer() {}

    static synchronized String svg(Figure figure, int width, int height, Text text, Progress progress) {
        return OwnClassLoader.during(() -> {
            try (Context context = CONTEXTS.enterContext()) {
                context.setLanguageVersion(Context.VERSION_ECMASCRIPT);
                context.setInterpretedMode(true);
                context.putThreadLocal(Progress.class, progress);
                context.setInstructionObserverThreshold(INSTRUCTIONS_BETWEEN_CHECKS);
                Scriptable scope = scope(context);
                ScriptableObject.putProperty(scope, "host", host(context, scope, text));
                Function draw = (Function) context.evaluateString(scope, DRAW, "draw", 1, null);
                return Context.toString(draw.call(context, scope, scope, new Object[] {figure.json(), width, height}));
            }
        });
    }

    private static Scriptable scope(Context context) {
        Scriptable scope = loaded;
        if (scope == null) {
            scope = context.initSafeStandardObjects();
            context.evaluateString(scope, Scripts.library(), "d3", 1, null);
            context.evaluateString(scope, Scripts.drawing(), "drawing", 1, null);
            loaded = scope;
        }
        return scope;
    }

    /** The scripts' {@code Host}. */
    private static Scriptable host(Context context, Scriptable scope, Text text) {
        Scriptable host = context.newObject(scope);
        ScriptableObject.putProperty(host, "interactive", false);
        ScriptableObject.putProperty(host, "textWidth", function(scope, Typesetter::width));
        if (text == Text.OUTLINES) {
            ScriptableObject.putProperty(host, "textOutline", function(scope, Typesetter::outline));
        }
        return host;
    }

    private static Function function(Scriptable scope, TextFunction function) {
        return new LambdaFunction(
                scope,
                3,
                (context, caller, self, arguments) -> function.apply(
                        Context.toString(arguments[0]),
                        Context.toNumber(arguments[1]),
                        Context.toBoolean(arguments[2])));
    }

    @FunctionalInterface
    private interface TextFunction {
        Object apply(String text, double size, boolean bold);
    }
}
