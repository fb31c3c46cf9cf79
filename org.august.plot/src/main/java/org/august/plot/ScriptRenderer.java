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

    private ScriptRenderer() {}

    static synchronized String svg(Figure figure, int width, int height, Progress progress) {
        return OwnClassLoader.during(() -> {
            try (Context context = CONTEXTS.enterContext()) {
                context.setLanguageVersion(Context.VERSION_ECMASCRIPT);
                context.setInterpretedMode(true);
                context.putThreadLocal(Progress.class, progress);
                context.setInstructionObserverThreshold(INSTRUCTIONS_BETWEEN_CHECKS);
                Scriptable scope = scope(context);
                Function draw = (Function) context.evaluateString(scope, DRAW, "draw", 1, null);
                return Context.toString(draw.call(context, scope, scope, new Object[] {figure.json(), width, height}));
            }
        });
    }

    private static Scriptable scope(Context context) {
        Scriptable scope = loaded;
        if (scope == null) {
            scope = context.initSafeStandardObjects();
            ScriptableObject.putProperty(scope, "host", host(context, scope));
            for (String script : Scripts.drawing()) {
                context.evaluateString(scope, script, "drawing", 1, null);
            }
            loaded = scope;
        }
        return scope;
    }

    /** The scripts' {@code Host}. */
    private static Scriptable host(Context context, Scriptable scope) {
        Scriptable host = context.newObject(scope);
        ScriptableObject.putProperty(host, "interactive", false);
        Function textWidth = new LambdaFunction(
                scope,
                3,
                (running, caller, self, arguments) -> Typesetter.width(
                        Context.toString(arguments[0]),
                        Context.toNumber(arguments[1]),
                        Context.toBoolean(arguments[2])));
        ScriptableObject.putProperty(host, "textWidth", textWidth);
        return host;
    }
}
