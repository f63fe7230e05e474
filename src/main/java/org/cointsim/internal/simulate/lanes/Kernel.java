package org.cointsim.internal.simulate.lanes;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import org.cointsim.InvalidInputException;

/**
 * The choice between the vector kernels and their plain twins, made once for the process. Both work
 * from the same draws.
 *
 * @param vector whether the vector kernels run
 * @param detail their width, or why they cannot run
 */
public record Kernel(boolean vector, String detail) {
  private static final String MODULE = "jdk.incubator.vector";
  private static final Kernel CURRENT = choose();

  /** This process's kernel. */
  public static Kernel current() {
    return CURRENT;
  }

  /** Throws {@link InvalidInputException} unless this kernel has single precision. */
  public void requireSingle() {
    if (!vector) {
      throw new InvalidInputException(
          "single precision needs the vector kernel, which cannot run here: "
              + detail
              + "; mend that, or add --arithmetic double, which is as accurate but gives other digits");
    }
  }

  @Override
  public String toString() {
    return (vector ? "vector" : "plain") + " kernel (" + detail + ")";
  }

  private static Kernel choose() {
    if ("plain".equals(System.getProperty("cointsim.kernel"))) {
      return new Kernel(false, "-Dcointsim.kernel=plain asks for it");
    }
    try {
      if (!loadModule()) {
        return new Kernel(
            false, "the Vector API is missing; start java with --add-modules " + MODULE);
      }
      HotSpotDiagnosticMXBean vm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      // In these three states vector operations are emulated, far slower than plain code.
      if (!Boolean.parseBoolean(vm.getVMOption("UseFMA").getValue())) {
        return new Kernel(false, "the processor's fused multiply-add is absent or turned off");
      }
      if (!Boolean.parseBoolean(vm.getVMOption("UseCompiler").getValue())
          || Integer.parseInt(vm.getVMOption("TieredStopAtLevel").getValue()) < 4) {
        return new Kernel(false, "the JVM's optimising compiler is turned off");
      }
      return Lanes.WIDTH < 2
          ? new Kernel(false, "the JVM offers no vectors of doubles")
          : new Kernel(true, Lanes.WIDTH * Double.SIZE + "-bit");
    } catch (RuntimeException | LinkageError e) {
      return new Kernel(false, "this JVM's vector support could not be confirmed: " + e);
    }
  }

  /** Loads the module if the command line did not. The runnable jar's manifest permits this. */
  private static boolean loadModule() {
    if (ModuleLayer.boot().findModule(MODULE).isPresent()) {
      return true;
    }
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, MODULE);
      return true;
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }
}
