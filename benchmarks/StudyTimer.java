import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.netlife.dsl.ModelChecker;
import org.netlife.report.study.StudyFolder;
import org.netlife.report.study.StudyTable;
import org.netlife.runner.study.Shard;
import org.netlife.runner.study.Study;
import org.netlife.runner.study.StudyRunner;
import org.netlife.solver.Solver;

/** For benchmarks/inputs. "MODEL DIR" prints the runs, those that failed, and the most live bytes. */
public final class StudyTimer {
  private static final ModelChecker CHECKER = ModelChecker.standalone();

  private StudyTimer() {}

  public static void main(String[] arguments) throws Exception {
    Path model = Path.of(arguments[0]);
    Path out = Path.of(arguments[1]);
    Study study = new Study(model, CHECKER.check(model), Map.of());
    StudyFolder folder = new StudyFolder(Files.createDirectories(out), study);
    try (StudyTable table = StudyTable.open(folder.table(), study)) {
      Callable<Object> all =
          () -> {
            int cores = Runtime.getRuntime().availableProcessors();
            new StudyRunner(CHECKER, Solver.create(), study, table).run(Shard.WHOLE, cores);
            table.finish();
            folder.writePage();
            return table;
          };
      long most = InputTimer.mostLiveBytes(all, 200);
      InputTimer.print(table.rows(), table.failures(), most);
    }
  }
}
