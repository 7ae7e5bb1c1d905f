// Floating-point arithmetic on properties: bodies that pull on each other.
function step(bodies, dt) {
  for (let i = 0; i < bodies.length; i++) {
    const a = bodies[i];
    for (let j = i + 1; j < bodies.length; j++) {
      const b = bodies[j];
      const dx = a.x - b.x;
      const dy = a.y - b.y;
      const squared = dx * dx + dy * dy + 0.01;
      const pull = dt / (squared * Math.sqrt(squared));
      a.vx -= dx * b.mass * pull;
      a.vy -= dy * b.mass * pull;
      b.vx += dx * a.mass * pull;
      b.vy += dy * a.mass * pull;
    }
  }
  for (const body of bodies) {
    body.x += dt * body.vx;
    body.y += dt * body.vy;
  }
}

exports.run = function () {
  const bodies = [];
  for (let i = 1; i <= 12; i++) {
    bodies.push({ x: Math.cos(i) * i, y: Math.sin(i) * i, vx: 0.1, vy: -0.1, mass: 1.5 / i });
  }
  for (let i = 0; i < 2000; i++) step(bodies, 0.01);
  return bodies[0].x;
};
