/** The build points it at one file in contenders/. */
declare module '#contender' {
  const contender: import('./contender.ts').Contender;
  export default contender;
}
