import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A step of the build that gives each of our lambdas in the standalone jar a class of its own. Java would generate the same
 * class when the lambda is first reached, and for the 400 lambdas of a run that is over a tenth of the time on a small layer.
 *
 * <p>For {@code x -> x + a} in the class {@code Host}, it writes the following, and calls {@code of} where the lambda stood.
 * The compiler has already made the body a private method, which the new class may call as a member of the host's nest.
 *
 * <pre>
 * final class Host$$Lambda1 implements IntUnaryOperator {
 *     private final int captured0;
 *     static IntUnaryOperator of(int a) { return new Host$$Lambda1(a); }
 *     public int applyAsInt(int x) { return Host.lambda$0(captured0, x); }
 * }
 * </pre>
 *
 * <p>Serializable lambdas are left as they are. The jar works the same without this step.
 */
final class LambdaClasses implements Opcodes {
    private static final Type OBJECT = Type.getType(Object.class);

    private final ClassNode made = new ClassNode();
    private final Type self;
    private final InvokeDynamicInsnNode site;
    private final Type[] captured;

    private LambdaClasses(String name, ClassNode nestHost, InvokeDynamicInsnNode site) {
        this.self = Type.getObjectType(name);
        this.site = site;
        this.captured = Type.getArgumentTypes(site.desc);
        String[] implemented = {Type.getReturnType(site.desc).getInternalName()};
        made.visit(nestHost.version, ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC, name, null, "java/lang/Object", implemented);
        made.visitNestHost(nestHost.name);
        nestHost.visitNestMember(name);
        addFactory(addConstructor());
        addInterfaceMethod();
    }

    /** Takes the path of the jar, and changes it in place. */
    public static void main(String[] args) throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(Path.of(args[0]));
                Stream<Path> files = Files.walk(jar.getPath("org/lisawps"))) {
            Map<String, ClassNode> classes = new TreeMap<>();
            for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
                ClassNode read = new ClassNode();
                new ClassReader(Files.readAllBytes(file)).accept(read, 0);
                classes.put(read.name, read);
            }
            List<ClassNode> all = new ArrayList<>(classes.values());
            for (ClassNode host : classes.values()) {
                all.addAll(replaceLambdas(host, classes.get(Objects.requireNonNullElse(host.nestHostClass, host.name))));
            }
            for (ClassNode each : all) {
                ClassWriter bytes = new ClassWriter(ClassWriter.COMPUTE_MAXS);
                each.accept(bytes);
                Files.write(jar.getPath(each.name + ".class"), bytes.toByteArray());
            }
        }
    }

    private static List<ClassNode> replaceLambdas(ClassNode host, ClassNode nestHost) {
        List<ClassNode> lambdas = new ArrayList<>();
        for (MethodNode method : host.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof InvokeDynamicInsnNode site && site.bsm.getName().equals("metafactory")) {
                    String name = host.name + "$$Lambda" + (lambdas.size() + 1);
                    lambdas.add(new LambdaClasses(name, nestHost, site).made);
                    method.instructions.set(site, new MethodInsnNode(INVOKESTATIC, name, "of", site.desc));
                }
            }
        }
        return lambdas;
    }

    private Method addConstructor() {
        Method constructor = new Method("<init>", Type.VOID_TYPE, captured);
        GeneratorAdapter code = new GeneratorAdapter(ACC_PRIVATE, constructor, null, null, made);
        code.loadThis();
        code.invokeConstructor(OBJECT, new Method("<init>", "()V"));
        for (int i = 0; i < captured.length; i++) {
            made.visitField(ACC_PRIVATE | ACC_FINAL, "captured" + i, captured[i].getDescriptor(), null, null);
            code.loadThis();
            code.loadArg(i);
            code.putField(self, "captured" + i, captured[i]);
        }
        end(code);
        return constructor;
    }

    /** A lambda that captures nothing has one instance, as it has in Java. */
    private void addFactory(Method constructor) {
        GeneratorAdapter factory = new GeneratorAdapter(ACC_STATIC, new Method("of", site.desc), null, null, made);
        GeneratorAdapter code = captured.length > 0
                ? factory
                : new GeneratorAdapter(ACC_STATIC, new Method("<clinit>", "()V"), null, null, made);
        code.newInstance(self);
        code.dup();
        code.loadArgs();
        code.invokeConstructor(self, constructor);
        if (captured.length == 0) {
            made.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, "ONLY", self.getDescriptor(), null, null);
            code.putStatic(self, "ONLY", self);
            end(code);
            factory.getStatic(self, "ONLY", self);
        }
        end(factory);
    }

    /** The three arguments of the site are those that {@link java.lang.invoke.LambdaMetafactory#metafactory} describes. */
    private void addInterfaceMethod() {
        Type erased = (Type) site.bsmArgs[0];
        Handle body = (Handle) site.bsmArgs[1];
        Type exact = (Type) site.bsmArgs[2];
        Type owner = Type.getObjectType(body.getOwner());
        boolean constructs = body.getTag() == H_NEWINVOKESPECIAL;
        List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(body.getDesc())));
        GeneratorAdapter code =
                new GeneratorAdapter(ACC_PUBLIC, new Method(site.name, erased.getDescriptor()), null, null, made);
        if (constructs) {
            code.newInstance(owner);
            code.dup();
        } else if (body.getTag() != H_INVOKESTATIC) {
            wanted.add(0, owner);
        }
        for (int i = 0; i < captured.length; i++) {
            code.loadThis();
            code.getField(self, "captured" + i, captured[i]);
        }
        for (int i = 0; i < erased.getArgumentCount(); i++) {
            code.loadArg(i);
            convert(code, erased.getArgumentTypes()[i], exact.getArgumentTypes()[i]);
            convert(code, exact.getArgumentTypes()[i], wanted.get(captured.length + i));
        }
        int call =
                switch (body.getTag()) {
                    case H_INVOKESTATIC -> INVOKESTATIC;
                    case H_INVOKEVIRTUAL -> INVOKEVIRTUAL;
                    case H_INVOKEINTERFACE -> INVOKEINTERFACE;
                    case H_NEWINVOKESPECIAL -> INVOKESPECIAL;
                    default -> throw new IllegalArgumentException("This kind of call is not provided for: " + body);
                };
        code.visitMethodInsn(call, body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
        if (erased.getReturnType().getSort() != Type.VOID) {
            convert(code, constructs ? owner : Type.getReturnType(body.getDesc()), erased.getReturnType());
        }
        end(code);
    }

    /** Widens, boxes, unboxes or casts the value on top of the stack. */
    private static void convert(GeneratorAdapter code, Type from, Type to) {
        boolean fromPrimitive = from.getSort() < Type.ARRAY;
        boolean toPrimitive = to.getSort() < Type.ARRAY;
        if (fromPrimitive && toPrimitive) {
            code.cast(from, to);
        } else if (fromPrimitive) {
            code.valueOf(from);
        } else if (toPrimitive) {
            code.unbox(from.equals(Type.getType(Character.class)) ? Type.CHAR_TYPE : to);
        } else if (!from.equals(to)) {
            code.checkCast(to);
        }
    }

    private static void end(GeneratorAdapter code) {
        code.returnValue();
        code.endMethod();
    }
}
