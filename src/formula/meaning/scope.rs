//! The names that a curve's texts define, and their use.

use std::collections::HashMap;
use std::rc::Rc;

use super::object::Object;
use super::parameter::{Parameter, unknown_function};
use crate::diagnostic::{Fault, Span, quoted};
use crate::formula::limits::{self, NESTING};
use crate::formula::parser::Names;
use crate::formula::syntax::{Follows, Lambda, Node, Syntax, Target};
use crate::formula::term::{Form, Term};
use crate::formula::token::Name;
use crate::formula::vocabulary::{Constant, Function, is_greek};

/// Functions that call each other can double a formula with every line. It may grow to this many
/// nodes, and to `GROWTH` more for each byte of text.
const FREE_NODES: usize = 1 << 18;
const GROWTH: usize = 8;

pub(super) struct Scope<'a> {
    pub(super) names: &'a Names,
    pub(super) definitions: Vec<Defined>,
    index: HashMap<Name, usize>,
    /// How many of the definitions come from `let`, which several curves may share.
    pub(super) shared: usize,
    /// The arguments and local names of the function in hand.
    locals: HashMap<Name, Object>,
    pub(super) helpers: Vec<(Name, Term)>,
    pub(super) parameter: Parameter,
    /// Whether control points were turned into a curve.
    pub(super) has_bezier: bool,
    /// The addresses of the functions that are being applied.
    calls: Vec<usize>,
    pub(super) depth: usize,
    pub(super) steps: usize,
    pub(super) budget: usize,
}

pub(super) struct Defined {
    pub(super) name: Name,
    pub(super) span: Span,
    pub(super) binding: Binding,
    pub(super) is_used: bool,
}

#[derive(Clone)]
pub(super) enum Binding {
    Object(Object),
    Function(Rc<Lambda>),
}

impl<'a> Scope<'a> {
    /// A scope for texts of `length` bytes in all.
    pub(super) fn new(names: &'a Names, length: usize) -> Self {
        let (definitions, index, locals, helpers, parameter) = Default::default();
        let budget = FREE_NODES + GROWTH * length;
        Self {
            names,
            definitions,
            index,
            shared: 0,
            locals,
            helpers,
            parameter,
            has_bezier: false,
            calls: Vec::new(),
            depth: 0,
            steps: 0,
            budget,
        }
    }

    pub(super) fn end_shared_definitions(&mut self) {
        self.shared = self.definitions.len();
    }

    pub(super) fn definition(&self, name: &str) -> Option<&Defined> {
        self.index.get(name).map(|&index| &self.definitions[index])
    }

    pub(super) fn define(&mut self, target: &Target, binding: Binding) -> Result<(), Fault> {
        let Target { name, span, .. } = target;
        if self.index.insert(name.clone(), self.definitions.len()).is_some() {
            let help = "give the second a name of its own; each curve needs its own entry";
            return Err(Fault::new(*span, format!("{} is defined twice", quoted(name)), help));
        }
        let binding = match binding {
            Binding::Object(Object::Scalar(value)) if !matches!(value.form, Form::Parameter(_)) => {
                let helper = Term::helper(self.helpers.len(), &value, *span);
                self.helpers.push((name.clone(), value));
                Binding::Object(Object::Scalar(helper))
            }
            other => other,
        };
        self.definitions.push(Defined { name: name.clone(), span: *span, binding, is_used: false });
        Ok(())
    }

    fn look_up(&mut self, name: &str) -> Option<Binding> {
        if let Some(local) = self.locals.get(name) {
            return Some(Binding::Object(local.clone()));
        }
        let defined = &mut self.definitions[*self.index.get(name)?];
        defined.is_used = true;
        Some(defined.binding.clone())
    }

    /// The value of a name. A function stands for its value at the parameter.
    pub(super) fn name(
        &mut self,
        name: &Name,
        follows: &Follows,
        span: Span,
    ) -> Result<Object, Fault> {
        let object = match self.look_up(name) {
            Some(Binding::Object(object)) => object,
            Some(Binding::Function(function)) => {
                self.at_parameter(&function, HashMap::new(), span)?
            }
            None if follows == &Follows::Arguments
                && name.chars().count() > 1
                && !is_greek(name) =>
            {
                return Err(unknown_function(name, span));
            }
            None => return Ok(self.undefined(name, follows, span)),
        };
        if let Follows::Lone(argument) = follows
            && (object.varies() && !object.is_parameter())
            && self.name(argument, &Follows::Other, span)?.is_parameter()
        {
            return Err(Fault::new(
                span,
                format!(
                    "this is ambiguous: {} may be a value or a product",
                    quoted(&format!("{name}({argument})"))
                ),
                format!("write `{name}` for its value, or `{name}*{argument}` for the product"),
            ));
        }
        Ok(match &object {
            Object::Scalar(term) if let Form::Helper(index) = term.form => {
                Object::Scalar(Term::helper(index, term, span))
            }
            _ => object,
        })
    }

    fn undefined(&mut self, name: &Name, follows: &Follows, span: Span) -> Object {
        let number = |digits| Term::number(digits, span);
        if let Some(axis) = self.names.unit_vector(name) {
            let unit =
                (0..3).map(|index| Object::Scalar(number(if index == axis { "1" } else { "0" })));
            return Object::list(unit.collect(), span);
        }
        let form = match Constant::named(name) {
            Some(Constant::Pi) => Form::Pi,
            Some(Constant::E) => Form::Apply(Function::Exp, number("1")),
            Some(Constant::Degree) => {
                Form::Product(vec![(false, Term::new(Form::Pi, span)), (true, number("180"))])
            }
            Some(Constant::Infinity) => Form::Infinity,
            None => {
                self.parameter.note_free(name, span, follows != &Follows::Other);
                Form::Parameter(name.clone())
            }
        };
        Object::of(form, span)
    }

    pub(super) fn invoke(
        &mut self,
        name: &Name,
        arguments: &[Node],
        span: Span,
    ) -> Result<Object, Fault> {
        let arguments = self.values(arguments)?;
        match self.look_up(name) {
            Some(Binding::Function(function)) => {
                self.apply(&function, arguments, HashMap::new(), span)
            }
            Some(Binding::Object(object)) if matches!(&arguments[..], [only] if only.is_parameter()) => {
                Ok(object)
            }
            Some(Binding::Object(_)) => Err(Fault::new(
                span,
                format!("{} is a value here, not a function", quoted(name)),
                "define it on its own, as in `f(t) = ...`",
            )),
            None => Err(used_too_early(name, span)),
        }
    }

    /// A function without a name sees the local names around it.
    pub(super) fn inline(&mut self, function: &Lambda, span: Span) -> Result<Object, Fault> {
        self.at_parameter(function, self.locals.clone(), span)
    }

    fn at_parameter(
        &mut self,
        function: &Lambda,
        outer: HashMap<Name, Object>,
        span: Span,
    ) -> Result<Object, Fault> {
        let arguments = function.parameters.iter().take(1).map(|name| {
            self.parameter.note_implied(name);
            Object::of(Form::Parameter(name.clone()), span)
        });
        let arguments = arguments.collect();
        self.apply(function, arguments, outer, span)
    }

    fn apply(
        &mut self,
        function: &Lambda,
        arguments: Vec<Object>,
        mut locals: HashMap<Name, Object>,
        span: Span,
    ) -> Result<Object, Fault> {
        if arguments.len() != function.parameters.len() {
            let message = format!("this function takes ({})", function.parameters.join(", "));
            return Err(Fault::new(
                span,
                message,
                "give it a value for each; a curve has one parameter",
            ));
        }
        let address = std::ptr::from_ref(function).addr();
        if self.calls.contains(&address) {
            return Err(Fault::new(
                span,
                "this definition uses itself",
                "give the new value a name of its own",
            ));
        }
        if self.calls.len() == NESTING {
            return Err(limits::nesting(span));
        }
        locals.extend(function.parameters.iter().cloned().zip(arguments));
        let outer = std::mem::replace(&mut self.locals, locals);
        self.calls.push(address);
        function.locals.iter().try_for_each(|local| self.assign_local(local))?;
        let value = self.value(&function.body);
        self.calls.pop();
        self.locals = outer;
        value
    }

    fn assign_local(&mut self, local: &Node) -> Result<(), Fault> {
        let Syntax::Assign(targets, value) = &local.syntax else { return Ok(()) };
        for (target, object) in targets.iter().zip(self.unpacked(targets, value)?) {
            self.locals.insert(target.name.clone(), object);
        }
        Ok(())
    }

    /// One value for each target.
    pub(super) fn unpacked(
        &mut self,
        targets: &[Target],
        value: &Node,
    ) -> Result<Vec<Object>, Fault> {
        let object = self.value(value)?;
        match (targets.len(), object.items().len()) {
            (1, _) => Ok(vec![object]),
            (names, values) if names == values => Ok(object.items().to_vec()),
            (names, values) => Err(Fault::new(
                value.span,
                format!("{names} names are given {values} values"),
                "give each name one",
            )),
        }
    }
}

pub(super) fn used_too_early(name: &str, span: Span) -> Fault {
    Fault::new(
        span,
        format!("{} is used before it is defined", quoted(name)),
        "put its definition first",
    )
}
