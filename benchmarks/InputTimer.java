import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import org.netlife.dsl.ModelChecker;
import org.netlife.dsl.compile.CheckedModel;
import org.netlife.solver.Network;

/**
 * For benchmarks/inputs. "check MODEL" prints the nodes, the links, the seconds of a first check and
 * of the best of three more, and the most live bytes. "time MODEL" prints only the two times. It
 * uses nothing that the first release lacks.
 */
public final class InputTimer {
  private static final ModelChecker CHECKER = ModelChecker.standalone();
  private static final int SAMPLED_LOADS = 5;

  private InputTimer() {}

  public static void main(String[] arguments) throws Exception {
    CHECKER.check("network N { node a at (0, 0) mains }", Path.of("empty.net"));
    if (arguments[0].equals("check")) {
      check(Path.of(arguments[1]));
    } else {
      Path model = Path.of(arguments[1]);
      print(seconds(model), warmSeconds(model));
    }
  }

  private static void check(Path model) throws Exception {
    double first = seconds(model);
    double best = warmSeconds(model);
    long before = liveBytes();
    long most = 0;
    // One load's few collections can miss its peak.
    for (int load = 0; load < SAMPLED_LOADS; load++) {
      long pauseMillis = Math.max(1, (long) (best * 100));
      most = Math.max(most, mostLiveBytes(() -> CHECKER.check(model), pauseMillis));
    }
    Network network = CHECKER.check(model).compiled().orElseThrow().network();
    int links = network.statedLinks().map(all -> all.size()).orElse(0);
    print(network.nodes().size(), links, first, best, most - before);
  }

  private static double warmSeconds(Path model) {
    return Math.min(seconds(model), Math.min(seconds(model), seconds(model)));
  }

  private static double seconds(Path model) {
    long start = System.nanoTime();
    CheckedModel checked = CHECKER.check(model);
    if (checked.compiled().isEmpty()) {
      throw new IllegalStateException(checked.diagnostics().toString());
    }
    return (System.nanoTime() - start) / 1e9;
  }

  /** Collects the garbage again and again while the work runs, and once with its result held. */
  static long mostLiveBytes(Callable<Object> work, long pauseMillis) throws Exception {
    AtomicLong most = new AtomicLong();
    Thread sampler =
        new Thread(
            () -> {
              try {
                while (true) {
                  Thread.sleep(pauseMillis);
                  most.accumulateAndGet(liveBytes(), Math::max);
                }
              } catch (InterruptedException done) {
                Thread.currentThread().interrupt();
              }
            });
    sampler.setDaemon(true);
    sampler.start();
    Object result = work.call();
    sampler.interrupt();
    sampler.join();
    most.accumulateAndGet(liveBytes(), Math::max);
    Reference.reachabilityFence(result);
    return most.get();
  }

  /** As of the collection itself: the work goes on making garbage at once. */
  private static long liveBytes() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getCollectionUsage() != null)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }

  static void print(Object... figures) {
    for (Object figure : figures) {
      System.out.print(figure + " ");
    }
  }
}
