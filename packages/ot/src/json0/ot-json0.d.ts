declare module 'ot-json0' {
  const json0: {
    readonly type: {
      apply<Document>(document: Document, op: readonly object[]): Document
      transformX<Op extends readonly object[]>(left: Op, right: Op): [Op, Op]
    }
  }
  export default json0
}
