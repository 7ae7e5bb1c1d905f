// Ends a loop or a recursion that would not end, by a means that no repair can see.

class OutOfFuel extends Error {
  name = "OutOfFuel";
}

/** A Babel plugin that runs after ours, and starts each turn and each call with `burn()`. */
const burning = ({ types: t }) => ({
  post({ ast }) {
    t.traverseFast(ast, (node) => {
      if (!t.isLoop(node) && !(t.isFunction(node) && t.isBlockStatement(node.body))) return;
      node.body = t.toBlock(node.body);
      node.body.body.unshift(t.expressionStatement(t.callExpression(t.identifier("burn"), [])));
    });
  },
});

function tank(fuel) {
  return () => {
    if (fuel-- <= 0) throw new OutOfFuel();
  };
}

module.exports = { burning, tank };
