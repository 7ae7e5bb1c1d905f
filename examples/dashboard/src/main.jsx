import { Component } from "react";
import { createRoot } from "react-dom/client";
import { OpenTasksCard, TeamCard } from "./cards.jsx";
import { FaultLog } from "./fault-log.jsx";
import teams from "./teams.json";

/** Shows the crash that a build without the plugin has. */
class Boundary extends Component {
  state = {};

  static getDerivedStateFromError(error) {
    return { error };
  }

  render() {
    const { error } = this.state;
    return error ? (
      <p className="card" role="alert">
        {String(error)}
      </p>
    ) : (
      this.props.children
    );
  }
}

createRoot(document.getElementById("root")).render(
  <>
    <h1>Team dashboard</h1>
    <div className="cards">
      {teams.map((team) => (
        <TeamCard key={team.name} team={team} />
      ))}
      <Boundary>
        <OpenTasksCard teams={teams} />
      </Boundary>
    </div>
    <FaultLog />
  </>,
);
