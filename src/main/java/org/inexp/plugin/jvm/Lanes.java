package org.inexp.plugin.jvm;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Objects;

/**
 * The Vector API's operations on one width of vector. That API is incubating: naming it in source
 * makes javac warn, and ties the class to one JDK. So it is reached through method handles, which
 * the JIT inlines where this record is a constant. Vectors and arrays are passed as objects.
 *
 * @param load (array, index) → vector
 * @param broadcast (double) → vector
 * @param store (vector, array, index)
 */
record Lanes(
    int count,
    MethodHandle load,
    MethodHandle broadcast,
    MethodHandle store,
    MethodHandle multiply,
    MethodHandle add) {
  private static final String MODULE = "jdk.incubator.vector";

  /**
   * Returns the operations of a species, such as SPECIES_256.
   *
   * @throws LinkageError where the API is out of reach
   */
  static Lanes of(String speciesName) {
    try {
      Module module = LateModules.ofJdk(MODULE);
      Class<?> doubles = Class.forName(module, MODULE + ".DoubleVector");
      Class<?> vector = Class.forName(module, MODULE + ".Vector");
      Class<?> anySpecies = Class.forName(module, MODULE + ".VectorSpecies");
      Object species = doubles.getField(speciesName).get(null);
      // Told the exact class, the JIT needs no profile of the API's own code.
      Class<?> exact = (Class<?>) anySpecies.getMethod("vectorType").invoke(species);
      MethodHandles.Lookup lookup = MethodHandles.publicLookup();
      MethodType load = methodType(doubles, anySpecies, double[].class, int.class);
      MethodType broadcast = methodType(doubles, anySpecies, double.class);
      MethodType store = methodType(void.class, double[].class, int.class);
      MethodType binary = methodType(doubles, vector);
      MethodType exactBinary = methodType(doubles, exact, exact);
      return new Lanes(
          (int) anySpecies.getMethod("length").invoke(species),
          erased(lookup.findStatic(doubles, "fromArray", load).bindTo(species)),
          erased(lookup.findStatic(doubles, "broadcast", broadcast).bindTo(species)),
          erased(
              lookup
                  .findVirtual(doubles, "intoArray", store)
                  .asType(store.insertParameterTypes(0, exact))),
          erased(lookup.findVirtual(doubles, "mul", binary).asType(exactBinary)),
          erased(lookup.findVirtual(doubles, "add", binary).asType(exactBinary)));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The Vector API is out of reach.", e);
    }
  }

  /**
   * Returns an array that holds a range. The launcher turns the API's own checks off, since they
   * stay inside the loops. So every load and store must lie in a range that has passed here.
   */
  static Object checked(double[] array, int from, int length) {
    Objects.checkFromIndexSize(from, length, array.length);
    return array;
  }

  private static MethodHandle erased(MethodHandle handle) {
    return handle.asType(handle.type().erase());
  }
}
