// @ts-check

/**
 * Adds the runs that Data/RunLengthWriter.cs wrote to some values, and returns the offset after them.
 * @param {Uint8Array} bytes
 * @param {number} offset
 * @param {Int32Array} values
 */
export function addRuns(bytes, offset, values) {
  function next() {
    let value = 0;
    for (let shift = 0, byte = 0x80; byte >= 0x80; shift += 7) {
      byte = bytes[offset++];
      value |= (byte & 0x7f) << shift;
    }

    return value;
  }

  for (let start = 0, end = 0; start < values.length; start = end) {
    end += next();
    const zigzag = next();
    const difference = (zigzag >>> 1) ^ -(zigzag & 1);
    for (let index = start; difference !== 0 && index < end; index++) {
      values[index] += difference;
    }
  }

  return offset;
}
