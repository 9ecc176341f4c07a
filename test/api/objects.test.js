import test from 'ava';
import { Interp } from 'tclbridge';

function withCounter() {
  const tcl = new Interp();
  const log = [];
  const Counter = tcl.defineClass('Counter', {
    construct: { usage: '?start?', run: ({ self }, start) => self.set('n', start ?? 0) },
    destruct: ({ self }) => log.push(`end ${tcl.has(`${self.namespace}::n`) ? self.get('n') : 'unborn'}`),
    methods: {
      next({ self }) {
        self.set('n', self.get('n').toNumber() + 1);
        return self.get('n');
      },
      Hidden: () => 'hidden',
    },
  });
  return { tcl, log, Counter };
}

test('a class works from both sides', (t) => {
  const { tcl, log, Counter } = withCounter();
  const counter = Counter.create('c', 5);
  t.is(String(tcl.eval('c next')), '6');
  t.is(String(counter.call('next')), '7');
  t.is(tcl.getObject('c'), counter);
  t.is(counter.class, Counter);
  t.is(String(tcl.call('info', 'object', 'class', counter)), '::Counter');
  t.throws(() => counter.call('Hidden'), { message: /^unknown method "Hidden"/ });
  t.throws(() => tcl.eval('Counter new 1 2'), { message: 'wrong # args: should be "Counter new ?start?"' });
  counter.destroy();
  t.deepEqual([log, counter.exists], [['end unborn', 'end 7'], false]);
  t.throws(() => counter.call('next'), { message: 'object "::c" has been destroyed' });
});

test('next crosses between Tcl and JavaScript', async (t) => {
  const { tcl } = withCounter();
  tcl.eval('oo::class create Slow {superclass Counter; method next {} {after 1; list slow [next]}}');
  const Loud = tcl.defineClass('Loud', { superclasses: ['Slow'], methods: { next: (call) => `${call.next()}!` } });
  const loud = Loud.new();
  t.is(String(loud.call('next')), 'slow 1!');
  loud.ownMethod('next', async (call) => `${await call.nextAsync()}?`);
  t.is(String(await tcl.evalAsync([loud, 'next'])), 'slow 2!?');
});

test('a class made in Tcl can be extended', (t) => {
  const tcl = new Interp();
  tcl.eval('oo::class create Point; Point create p');
  tcl.getClass('Point').method('name', ({ self }) => self);
  t.is(String(tcl.eval('p name')), '::p');
  t.throws(() => tcl.getClass('p'), { message: '"p" is not a class' });
});

test('a failed definition leaves no class', (t) => {
  const tcl = new Interp();
  t.throws(() => tcl.defineClass('C', { methods: { m: 1 } }), { message: /must be a function/ });
  t.is(String(tcl.eval('info commands C')), '');
});

test('metadata is cloned with its object and disposed of once', (t) => {
  const { Counter } = withCounter();
  const disposed = [];
  const type = { clone: (data) => `${data} copy`, dispose: (data) => disposed.push(data) };
  const original = Counter.new(3);
  original.setMetadata(type, 'old');
  original.setMetadata(type, 'data');
  const copy = original.copy('twin');
  t.deepEqual([copy.name, copy.getMetadata(type), String(copy.call('next'))], ['::twin', 'data copy', '4']);
  original.destroy();
  copy.destroy();
  t.deepEqual(disposed, ['old', 'data', 'data copy']);
});

test('a mapper chooses the method and where to start', (t) => {
  const { tcl, Counter } = withCounter();
  const object = tcl.defineClass('Sub', { superclasses: [Counter], methods: { next: () => 'sub' } }).create('o');
  object.mapMethodNames((name) => ({ '++': 'next', base: { name: 'next', startClass: Counter } })[name]);
  t.is(String(tcl.eval('list [o ++] [o base] [o next]')), 'sub 1 sub');
  object.mapMethodNames(undefined);
  t.throws(() => tcl.eval('o ++'), { message: /^unknown method/ });
});

test('dispose runs destructors of both kinds, newest first', (t) => {
  const { tcl, log, Counter } = withCounter();
  tcl.command('log', { run: (text) => log.push(String(text)), onDelete: () => log.push('command') });
  Counter.new(1);
  tcl.eval('oo::class create Scripted {destructor {log [string toupper scripted]}}; Scripted new');
  tcl[Symbol.dispose]();
  tcl.dispose();
  t.deepEqual(log, ['SCRIPTED', 'end 1', 'command']);
  t.true(tcl.disposed);
  t.throws(() => tcl.eval('list'), { message: 'the interpreter has been disposed of' });
});
