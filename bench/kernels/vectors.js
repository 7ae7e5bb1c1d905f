// Tiny methods, which are fast only while the engine can inline them.
class Vector {
  constructor(x, y) {
    this.x = x;
    this.y = y;
  }
  plus(other) {
    return new Vector(this.x + other.x, this.y + other.y);
  }
  times(factor) {
    return new Vector(this.x * factor, this.y * factor);
  }
  dot(other) {
    return this.x * other.x + this.y * other.y;
  }
  unit() {
    return this.times(1 / Math.sqrt(this.dot(this)));
  }
}

exports.run = function () {
  const wind = new Vector(0.3, -0.2);
  let heading = new Vector(1.5, 0.5);
  let drift = 0;
  for (let i = 0; i < 50000; i++) {
    heading = heading.plus(wind.times(0.01)).unit();
    drift += heading.dot(wind);
  }
  return drift;
};
