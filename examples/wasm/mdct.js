// Calls the MDCT from JavaScript: node mdct.js PATH/simdct.js. A browser loads the same file with a script tag.

require(require("path").resolve(process.argv[2]))().then((simdct) => {
  const n = 1024;
  const floats = (count) => {
    const address = simdct._malloc(4 * count);
    return simdct.HEAPF32.subarray(address / 4, address / 4 + count);
  };
  const check = (status) => {
    if (status !== 0) throw new Error(simdct.UTF8ToString(simdct._simdct_last_error()));
  };
  const [window, signal, coefficients, frame] = [2 * n, 3 * n, n, 2 * n].map(floats);
  const handle = simdct._malloc(4);
  check(simdct._simdct_sine_window_f32(window.byteOffset, 2 * n));
  check(simdct._simdct_mdct_create_f32(handle, n, window.byteOffset, 2 * n, 0));
  const mdct = simdct.HEAPU32[handle / 4];

  signal.forEach((_, i) => (signal[i] = Math.sin(i / 100)));
  const output = new Float32Array(3 * n);
  for (const start of [0, n]) {
    check(simdct._simdct_mdct_forward_f32(mdct, signal.byteOffset + 4 * start, coefficients.byteOffset, 0));
    check(simdct._simdct_mdct_inverse_f32(mdct, coefficients.byteOffset, frame.byteOffset, 0));
    frame.forEach((sample, i) => (output[start + i] += sample));
  }
  simdct._simdct_mdct_destroy(mdct);
  console.log(simdct.UTF8ToString(simdct._simdct_target_name(0)));
  console.log(`sample 1500 was ${signal[1500].toFixed(4)} and is ${output[1500].toFixed(4)}`);

  try {
    check(simdct._simdct_mdct_create_f32(handle, 7, 0, 0, 0));
  } catch (error) {
    console.log(error.message);
  }
});
