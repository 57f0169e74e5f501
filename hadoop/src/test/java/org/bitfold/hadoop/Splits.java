package org.bitfold.hadoop;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapreduce.TaskAttemptID;
import org.apache.hadoop.mapreduce.lib.input.FileSplit;
import org.apache.hadoop.mapreduce.lib.input.LineRecordReader;
import org.apache.hadoop.mapreduce.task.TaskAttemptContextImpl;

/** Hadoop's own two line readers, run over the splits of a file. */
enum Splits {
  MAPRED {
    @Override
    void read(JobConf conf, FileSplit split, byte[] delimiter, List<String> records)
        throws IOException {
      try (var reader =
          new org.apache.hadoop.mapred.LineRecordReader(
              conf, new org.apache.hadoop.mapred.FileSplit(split), delimiter)) {
        for (Text line = new Text(); reader.next(new LongWritable(), line); ) {
          records.add(text(line));
        }
      }
    }
  },
  MAPREDUCE {
    @Override
    void read(JobConf conf, FileSplit split, byte[] delimiter, List<String> records)
        throws IOException {
      try (LineRecordReader reader = new LineRecordReader(delimiter)) {
        reader.initialize(split, new TaskAttemptContextImpl(conf, new TaskAttemptID()));
        while (reader.nextKeyValue()) {
          records.add(text(reader.getCurrentValue()));
        }
      }
    }
  };

  private static final JobConf DEFAULTS = new JobConf();

  static {
    // This parses Hadoop's XML files, which each copy would otherwise do again.
    DEFAULTS.size();
  }

  abstract void read(JobConf conf, FileSplit split, byte[] delimiter, List<String> records)
      throws IOException;

  /** Returns the records of all the splits that these rising offsets cut a file into. */
  List<String> records(File file, String delimiter, long... cuts) throws IOException {
    JobConf conf = new JobConf(DEFAULTS);
    if (delimiter != null) {
      conf.set(RecordDelimiters.HADOOP_KEY, delimiter);
    }
    List<String> records = new ArrayList<>();
    for (int i = 0; i <= cuts.length; i++) {
      long start = i == 0 ? 0 : cuts[i - 1];
      long end = i == cuts.length ? file.length() : cuts[i];
      read(
          conf,
          new FileSplit(new Path(file.toURI()), start, end - start, new String[0]),
          delimiter == null ? null : delimiter.getBytes(ISO_8859_1),
          records);
    }
    return records;
  }

  private static String text(Text line) {
    return new String(line.getBytes(), 0, line.getLength(), ISO_8859_1);
  }
}
