export function Problem({ text }: { text: string | undefined }) {
  return (
    text && (
      <p role="alert" className="remark error">
        {text}
      </p>
    )
  );
}

export const Warnings = ({ lines }: { lines: readonly string[] | undefined }) =>
  [...new Set(lines)].map((line) => (
    <p key={line} className="remark warning">
      {line}
    </p>
  ));
