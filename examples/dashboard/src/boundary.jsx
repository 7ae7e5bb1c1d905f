import { Component } from "react";

/** Keeps a crash to its own card. Without it, React would clear the whole page. */
export class Boundary extends Component {
  state = {};

  static getDerivedStateFromError(error) {
    return { error };
  }

  render() {
    const { error } = this.state;
    if (!error) return this.props.children;
    return (
      <div role="alert" title={error.message}>
        <p className="figure">Crashed</p>
        <small>{error.name}</small>
      </div>
    );
  }
}
