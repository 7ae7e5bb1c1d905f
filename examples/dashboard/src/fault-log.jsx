import { useEffect, useState } from "react";
import { faults, onFault } from "to-robust";

export function FaultLog() {
  const [records, setRecords] = useState([]);
  useEffect(() => {
    // A fault is often met while another component renders, when no state may be set.
    const refresh = () => queueMicrotask(() => setRecords(faults()));
    refresh();
    return onFault(refresh);
  }, []);
  return (
    <table>
      <caption>Faults</caption>
      <thead>
        <tr>
          <th>Place</th>
          <th>Kind</th>
          <th>Outcome</th>
        </tr>
      </thead>
      <tbody>
        {records.map(({ file, line, column, kind, outcome, boundTo }, index) => (
          <tr key={index}>
            <td>{`${file}:${line}:${column}`}</td>
            <td>{kind}</td>
            <td>{boundTo ? `called ${boundTo}` : outcome}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
