package org.bitfold.hadoop;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.IntWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.TaskCounter;
import org.apache.hadoop.mapreduce.lib.input.FileInputFormat;
import org.apache.hadoop.mapreduce.lib.input.TextInputFormat;
import org.apache.hadoop.mapreduce.lib.map.TokenCounterMapper;
import org.apache.hadoop.mapreduce.lib.output.FileOutputFormat;
import org.apache.hadoop.mapreduce.lib.reduce.IntSumReducer;
import org.bitfold.Bitfold;
import org.bitfold.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WordCountTest {
  @Test
  void aJobReadsSplitsAndCompressesItsMapOutputAndItsResult(@TempDir Path folder) throws Exception {
    Map<String, Integer> expected = new TreeMap<>();
    StringBuilder text = new StringBuilder();
    new Random(1)
        .ints(200_000, 0, 900)
        .forEach(
            i -> {
              expected.merge("w" + i, 1, Integer::sum);
              text.append('w').append(i).append(i % 9 == 0 ? '\n' : ' ');
            });
    Path input =
        Files.write(
            folder.resolve("words.bfz"),
            Bitfold.compress(
                text.toString().getBytes(US_ASCII), Settings.defaults().withBlockSize(32 << 10)));

    Configuration conf = new Configuration();
    conf.set("hadoop.tmp.dir", folder.resolve("tmp").toString());
    conf.set("mapreduce.jobtracker.staging.root.dir", folder.resolve("staging").toString());
    conf.setInt("mapreduce.client.completion.pollinterval", 50);
    // So little room makes each map spill and merge its compressed output.
    conf.setInt("mapreduce.task.io.sort.mb", 1);
    conf.setBoolean("mapreduce.map.output.compress", true);
    conf.set("mapreduce.map.output.compress.codec", BitfoldCodec.class.getName());
    Job job = Job.getInstance(conf);
    job.setMapperClass(TokenCounterMapper.class);
    job.setReducerClass(IntSumReducer.class);
    job.setOutputKeyClass(Text.class);
    job.setOutputValueClass(IntWritable.class);
    FileInputFormat.setInputPaths(job, input.toString());
    FileInputFormat.setMaxInputSplitSize(job, Files.size(input) / 3 + 1);
    FileOutputFormat.setOutputPath(job, new org.apache.hadoop.fs.Path(folder.toString(), "counts"));
    FileOutputFormat.setOutputCompressorClass(job, BitfoldCodec.class);

    assertThat(new TextInputFormat().getSplits(job)).hasSize(3);
    assertThat(job.waitForCompletion(false)).isTrue();
    assertThat(
            new String(
                    Bitfold.decompress(
                        Files.readAllBytes(folder.resolve("counts/part-r-00000.bfz"))),
                    US_ASCII)
                .lines())
        .containsExactlyElementsOf(
            expected.entrySet().stream()
                .map(count -> count.getKey() + "\t" + count.getValue())
                .toList());
    assertThat(job.getCounters().findCounter(TaskCounter.MAP_OUTPUT_MATERIALIZED_BYTES).getValue())
        .isLessThan(job.getCounters().findCounter(TaskCounter.MAP_OUTPUT_BYTES).getValue() / 10);
  }
}
